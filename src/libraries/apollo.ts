// https://www.apollographql.com/docs/react/api/link/apollo-link-http
import type { Library } from './library';

const endpoint = { travels: 'fetch', keys: ['uri'] } as const;

export const apollo: Library = {
  modules: ['@apollo/client', '@apollo/client/*', 'apollo-boost', 'apollo-link-http'],
  calls: {
    ApolloClient: endpoint,
    HttpLink: endpoint,
    BatchHttpLink: endpoint,
    createHttpLink: endpoint,
  },
};
