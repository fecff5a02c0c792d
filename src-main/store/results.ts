import type { Database } from 'better-sqlite3';
import type { ChannelResult } from '#shared/results';

/** The key covers all that a result depends on, so a stored one is either right or not found. */
export function getResult(database: Database, channelId: number, key: string): ChannelResult | null {
  const json = database
    .prepare<[number, string], string>('SELECT json FROM result WHERE channelId = ? AND key = ?')
    .pluck()
    .get(channelId, key);
  return json ? JSON.parse(json) : null;
}

export function keepResult(database: Database, channelId: number, key: string, result: ChannelResult): void {
  database
    .prepare('INSERT OR REPLACE INTO result (channelId, key, json) VALUES (?, ?, ?)')
    .run(channelId, key, JSON.stringify(result));
}
