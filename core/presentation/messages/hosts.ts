// Projects, the service, the command line and the scripting API.

export const HOSTS = {
  'hosts.scriptText': ({ text }: { text: string }): string => text,
  'hosts.unknownExample': ({ name }: { name: string }): string => `There is no example named "${name}".`,
  'hosts.workTaken': (): string => 'Another window has taken this work.',
  'hosts.solverReplaced': (): string =>
    'A solver stopped unexpectedly. Another takes its place, and none of your work is lost.',
  'hosts.unreadableMessage': (): string => 'A message from the window could not be read.',
  'hosts.cannotListen': ({
    port,
    isTaken,
    systemsWords,
  }: {
    port: number;
    isTaken: boolean;
    systemsWords: string;
  }): string =>
    `Cannot listen on port ${port}: ${isTaken ? 'another program is using it' : systemsWords}. Choose another with --port, or leave it out.`,
  'hosts.wrongAddress': (): string => 'Open the address that Modeshift printed when it started.',
  'hosts.connectionLost': (): string =>
    'The connection to Modeshift is lost. Start it again; unsaved work will be offered for recovery.',
  'hosts.noRecoveryCopy': ({ cause }: { cause: string }): string => `No copy is being kept against a crash. ${cause}`,
};
