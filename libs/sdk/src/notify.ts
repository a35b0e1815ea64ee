export {
  DeliveryError,
  notifyHandler,
  type CustomGateway,
  type NotifyGateway,
  type NotifyOptions,
} from '@tidewire/notify';
export { Notify, NotifyAlert, NotifyMessage, NotifyRoute } from '@tidewire/platform';
