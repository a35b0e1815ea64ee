export { inboundField, outboundField, type DescribeField, type JsonSchema } from './field-schema.js';
export { inputSchema } from './input-schema.js';
export { messageSchemas, nack as nackSchema, type MessageSchemas } from './message-schemas.js';
export { Metadata } from './metadata.js';
export { rowFieldsOf } from './resources.js';
