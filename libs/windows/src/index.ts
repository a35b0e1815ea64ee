export { Cron } from './cron.js';
export { Presets, type Preset } from './presets.js';
export { ScheduleError } from './schedule-error.js';
export { Timetable } from './timetable.js';
export { Window, type Span, type WindowFields } from './window.js';
export { Zone } from './zone.js';
export { parseDuration } from './versions-1-2.js';
