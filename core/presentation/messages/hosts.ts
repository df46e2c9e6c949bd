// Projects, the service, the command line and the scripting API.

export const HOSTS = {
  'hosts.scriptText': ({ text }: { text: string }): string => text,
  'hosts.unknownExample': ({ name }: { name: string }): string => `There is no example named "${name}".`,
  'hosts.oldLinux': (): string =>
    'Projects cannot be opened or saved on this Linux. They need glibc 2.34 or newer, as in Ubuntu 22.04, Debian 12 and RHEL 9. JSON models still work.',
  'hosts.noStorage': ({ systemsWords }: { systemsWords: string }): string =>
    `Projects cannot be opened or saved, because SQLite did not load: ${systemsWords}. Install Modeshift again. JSON models still work.`,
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
