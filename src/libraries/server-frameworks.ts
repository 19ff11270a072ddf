// https://github.com/fastify/fastify-nextjs, https://docs.nestjs.com/controllers, and their kind
import type { Library } from './library';

export const nextAdapters: Library = {
  modules: ['@fastify/nextjs', 'fastify-nextjs', 'nest-next'],
  server: 'hands over',
};

export const declarativeServers: Library = {
  modules: ['@nestjs/core', '@hapi/hapi', 'payload', '@keystone-6/core', '@feathersjs/feathers'],
  server: 'hides routes',
};
