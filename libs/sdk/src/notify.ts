export { Notify, NotifyRoute } from '@tidewire/platform';
