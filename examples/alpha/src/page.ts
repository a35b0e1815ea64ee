export const pageOptions = {};
export const pageTables = [];
export const pageEvents = [];
export const pageQueries = [];
