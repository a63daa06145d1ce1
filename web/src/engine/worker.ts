// The script of a worker, which the page imports instead where workers are forbidden.
import createHost from '#engine';

if (!('document' in globalThis)) createHost().listen();

export default createHost;
