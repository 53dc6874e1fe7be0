// The layer for hot saves. Only the bare command loads it.
export { prepareHotSaves } from './command/hot/host.ts'
