export { fileSink } from './files/file-sink.js';
export { fileSource } from './files/file-source.js';
export type { FileEntry, FolderHandler, PipelineFile } from './files/folder.js';
export { httpSource, typedHttpSource } from './http-source.js';
export { jmsSink, jmsSource, type JmsMessage } from './jms/jms.js';
export { kafkaSink, kafkaSource, type ConsumerRecord, type ProducerRecord } from './kafka/kafka.js';
