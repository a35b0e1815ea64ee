export const endpointOptions = {};
