// Runs before each vitest file. Files share a worker, so one must not leave its fake clock to the next.
import { afterAll, vi } from "vitest";

afterAll(() => void vi.useRealTimers());
