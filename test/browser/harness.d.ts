// What the benchmark, which is TypeScript, takes from harness.js.
import type { BrowserContext, Page } from 'playwright-core';

export interface Studio {
  url: string;
  open(options?: {
    firstVisit?: boolean;
    before?(page: Page): unknown;
  }): Promise<{ page: Page; context: BrowserContext; errors: string[] }>;
  close(): Promise<void>;
}

export function launchStudio(folder?: string): Promise<Studio>;
export function settled(page: Page): Promise<void>;
