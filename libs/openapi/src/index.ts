export { openApiDocument, type OpenApiDocument } from './document.js';
export { PAGE_POLICY, pageFile, type PageFile } from './page.js';
