export const notifyOptions = {};
