// Prometheus's text format, as node_exporter's textfile collector reads it.
import { printable } from '../text/escape.js'

export interface Gauge {
  readonly name: string
  readonly help: string
  readonly samples: readonly (readonly [labels: Readonly<Record<string, string>>, value: number])[]
}

export function renderGauges(gauges: readonly Gauge[]): string {
  const label = ([key, value]: [string, string]): string => `${key}="${printable(value).replace(/["\\]/g, '\\$&')}"`
  return gauges
    .filter(({ samples }) => samples.length)
    .flatMap(({ name, help, samples }) => [
      `# HELP ${name} ${help}\n# TYPE ${name} gauge\n`,
      ...samples.map(([labels, value]) => `${name}{${Object.entries(labels).map(label).join(',')}} ${value}\n`),
    ])
    .join('')
}
