// Projects, the service, the command line and the scripting API.

export const HOSTS = {
  'hosts.scriptText': ({ text }: { text: string }): string => text,
};
