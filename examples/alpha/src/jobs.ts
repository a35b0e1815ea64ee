export const schedulerOptions = {};
export const schedulerTables = [];
export const schedulerEvents = [];
export const schedulerQueries = [];
