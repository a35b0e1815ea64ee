export { parse, type Criteria, type Equality, type ParseOptions, type SqlFilter, type SqlOptions } from './criteria.js';
export { criteria, type CriteriaValue } from './template.js';
export type { Predicate } from './tree.js';
export { tokenize, type Token } from './tokens.js';
