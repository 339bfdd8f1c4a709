import { availableParallelism } from "node:os";
import { posix } from "node:path";
import { systemFile } from "../files/system-file.js";

/** The folders of a control group and of its ancestors. A container may show its own group as the root. */
function lineage(mount: string, group: string): string[] {
  const names = group.split("/").filter(Boolean);
  return Array.from({ length: names.length + 1 }, (_, depth) => posix.join(mount, ...names.slice(0, depth)));
}

/** How many cores' worth of time Linux's control groups allow this process. */
export function cpuQuota(read = systemFile): number {
  const quotas = [...read("/proc/self/cgroup").matchAll(/^\d+:([^:]*):(.*)$/gm)].flatMap(([, controllers, group]) => {
    if (controllers === "") return lineage("/sys/fs/cgroup", group).map((at) => read(`${at}/cpu.max`).split(" "));
    if (!controllers.split(",").includes("cpu")) return [];
    const quotaAt = (at: string): string[] => [read(`${at}/cpu.cfs_quota_us`), read(`${at}/cpu.cfs_period_us`)];
    return lineage("/sys/fs/cgroup/cpu", group).map(quotaAt);
  });
  // No limit is spelled "max" or -1.
  return Math.min(...quotas.map(([time, period]) => Number(time) / Number(period)).filter((cores) => cores > 0));
}

/** Node counts a container's CPU quota itself only in its later versions. */
export const usableCores = (): number => Math.min(availableParallelism(), Math.ceil(cpuQuota()));
