// PLACEHOLDER
export async function buildFont(): Promise<void> {}
