import fuseframe from 'fuseframe/plugin';

export default {
  plugins: [fuseframe.vite()],
  server: { host: '127.0.0.1' },
};
