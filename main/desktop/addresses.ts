export const CHANNEL = 'modeshift';
export const SCHEME = 'app';
/** The interface. */
export const PAGE = `${SCHEME}://modeshift/`;
/** Pages being printed, on an origin of their own. */
export const PRINTS = `${SCHEME}://print/`;
