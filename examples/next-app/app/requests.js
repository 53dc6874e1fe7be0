// It stands for a database pool. It does not import the greeting, so an edit there leaves it running.
let count = 0

export const countRequest = () => ++count
