import type { LogEntry } from './log-sink.ts';
import type { LogFields } from './logger.ts';

const severities = { debug: 5, info: 9, warn: 13, error: 17 };

/** One entry as an OTLP log record, in JSON. */
export function encodeRecord({ kind, level, message, time, fields }: LogEntry): string {
  const nanoseconds = `${Math.trunc(time)}000000`;
  return JSON.stringify({
    timeUnixNano: nanoseconds,
    observedTimeUnixNano: nanoseconds,
    severityNumber: severities[level],
    severityText: level.toUpperCase(),
    body: toAnyValue(message),
    eventName: kind === 'event' ? message : undefined,
    attributes: toAttributes(withException(fields)),
  });
}

/** The body of an export request, around records that are encoded already. */
export function encodeRequest(resource: LogFields, records: readonly string[]): string {
  const attributes = JSON.stringify(toAttributes(resource));
  const scopeLogs = `[{"scope":{"name":"mortise"},"logRecords":[${records.join()}]}]`;
  return `{"resourceLogs":[{"resource":{"attributes":${attributes}},"scopeLogs":${scopeLogs}}]}`;
}

/** Backends know an error by these three names. Its cause and other fields stay under `error`. */
function withException(fields: LogFields): LogFields {
  const { error, ...others } = fields;
  const { name, message, stack, ...details }: LogFields = Object(error);
  if (typeof stack !== 'string') return fields;
  return {
    ...others,
    'exception.type': name,
    'exception.message': message,
    'exception.stacktrace': stack,
    error: Object.keys(details).length > 0 ? details : undefined,
  };
}

function toAttributes(fields: object): object[] {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ key, value: toAnyValue(value) }));
}

function toAnyValue(value: unknown): object {
  if (typeof value === 'string') return { stringValue: value.toWellFormed() };
  if (typeof value === 'boolean') return { boolValue: value };
  if (typeof value === 'number') {
    return Number.isSafeInteger(value) ? { intValue: value } : { doubleValue: value };
  }
  if (Array.isArray(value)) return { arrayValue: { values: value.map(toAnyValue) } };
  return value ? { kvlistValue: { values: toAttributes(value) } } : {};
}
