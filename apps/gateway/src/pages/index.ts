import type { Provider, Type } from '@nestjs/common';
import { ConsoleController } from './console-controller.js';
import { PageRoutes } from './page-routes.js';

export const PAGE_CONTROLLERS: Type[] = [ConsoleController];
export const PAGE_PROVIDERS: Provider[] = [PageRoutes];
