import { Module } from '@nestjs/common';
import { runService } from '@tidewire/service';
import { Admission } from './admission.js';
import { Outbox } from './outbox.js';
import { Queries } from './queries.js';
import { QueryController } from './query-controller.js';
import { Subscriptions } from './subscriptions.js';

@Module({ controllers: [QueryController], providers: [Admission, Outbox, Queries, Subscriptions] })
class DataServerModule {}

await runService(DataServerModule);
