import { isUtf8 } from 'node:buffer';

// Common letters and signs in UTF-8, whose bytes make no sense together in Windows-1252.
const utf8Letter = /[\xc2-\xc5\xce-\xd1\xd7-\xd9][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/;

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and else Windows-1252. */
export function decodeText(bytes: Buffer, name: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === 'windows-1252' && utf8Letter.test(bytes.toString('latin1'))) {
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
    throw new Error(
      `${name}:${line}: This line is not UTF-8, though other text in the file is.\n` +
        'Type its accented characters again, and save the file as UTF-8.',
    );
  }
  const text = tryDecoding(bytes, encoding);
  if (text === undefined || text.includes('\0')) {
    throw new Error(
      `${name} is not text in UTF-8, UTF-16 or Windows-1252, or it mixes them.\nSave it as UTF-8.`,
    );
  }
  return text;
}

function tryDecoding(bytes: Buffer, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function detectEncoding(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  // Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII.
  if (start.startsWith('fffe') || bytes[1] === 0) return 'utf-16le';
  if (start.startsWith('feff') || bytes[0] === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
