import type { VNode } from "preact";
import { FORMATS, type GraphFormat, type ReadOptions } from "../../../formats/read-options.js";
import type { SessionProps } from "./parts.js";

/** The read options that are rarely needed. */
export function ReadSettings({ session }: SessionProps): VNode {
  const { input, readOptions } = session.work;
  const set = (change: ReadOptions): void => session.edit({ readOptions: { ...readOptions, ...change } });
  const textField = (label: string, key: "sheet" | "encoding", placeholder: string): VNode => (
    <label class="field">
      {label}
      <input
        defaultValue={readOptions[key] ?? ""}
        placeholder={placeholder}
        onChange={({ currentTarget }) => set({ [key]: currentTarget.value.trim() || undefined })}
      />
    </label>
  );
  return (
    <details>
      <summary>How it is read</summary>
      <div class="row fields">
        <label class="field">
          The first row holds
          <select
            value={String(readOptions.header ?? "")}
            onChange={({ currentTarget: { value } }) => set({ header: value ? value === "true" : undefined })}
          >
            <option value="">Find out</option>
            <option value="true">Headings</option>
            <option value="false">Names, like the rest</option>
          </select>
        </label>
        <label class="field">
          Format
          <select
            value={readOptions.format ?? ""}
            onChange={({ currentTarget }) => set({ format: (currentTarget.value as GraphFormat) || undefined })}
          >
            <option value="">Find out</option>
            {FORMATS.map((format) => (
              <option>{format}</option>
            ))}
          </select>
        </label>
        {"bytes" in input && textField("Sheet", "sheet", "Its name or number")}
        {"bytes" in input && textField("Encoding", "encoding", "Such as windows-1250")}
        <button onClick={() => session.edit({ readOptions: {} })}>Find everything out afresh</button>
      </div>
    </details>
  );
}
