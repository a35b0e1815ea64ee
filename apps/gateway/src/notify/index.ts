import type { Provider, Type } from '@nestjs/common';
import { Notifications } from './notifications.js';
import { NotifyController } from './notify-controller.js';

export const NOTIFY_CONTROLLERS: Type[] = [NotifyController];
export const NOTIFY_PROVIDERS: Provider[] = [Notifications];
