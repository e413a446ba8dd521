import { type InvalidateOptions, type InvalidateQueryFilters, QueryClient } from "@tanstack/react-query";

/**
 * A query client that also reloads a query that was invalidated during its first load. The library keeps that load's
 * reply, which may be older than the change, so a file dropped on a pane that is just opening would not be listed.
 */
export class AppQueryClient extends QueryClient {
  override async invalidateQueries(filters?: InvalidateQueryFilters, options?: InvalidateOptions): Promise<void> {
    const loading = this.getQueryCache()
      .findAll({ ...filters, fetchStatus: "fetching" })
      .filter(({ state }) => state.data === undefined);
    await super.invalidateQueries(filters, options);
    if (loading.length > 0) await super.invalidateQueries({ predicate: (query) => loading.includes(query) }, options);
  }
}
