type GetProduct = (slug: string) => Promise<{ readonly stock: number }>;

async function bareAxios(baseURL: string, adapter: 'http' | 'fetch'): Promise<GetProduct> {
  const { default: axios } = await import('axios');
  const client = axios.create({ baseURL, adapter, proxy: false });
  return async (slug) => (await client.get<{ stock: number }>(`/products/${slug}`)).data;
}

async function mortise(baseUrl: string): Promise<GetProduct> {
  const { createHttpClient, endpoint } = await import('@mortise/http');
  const z = await import('zod/mini');
  const getProduct = endpoint({
    method: 'GET',
    path: '/products/:slug',
    response: z.object({
      slug: z.string(),
      name: z.string(),
      description: z.string(),
      price: z.object({ amount: z.int(), currency: z.string() }),
      stock: z.int(),
    }),
  });
  const http = createHttpClient({ baseUrl });
  return async (slug) => (await http.call(getProduct, { params: { slug } }))._unsafeUnwrap();
}

/** Each loads only its own library. */
export const clients = {
  '@mortise/http': mortise,
  'axios, fetch adapter': (url: string) => bareAxios(url, 'fetch'),
  'axios, Node adapter': (url: string) => bareAxios(url, 'http'),
};

export type ClientName = keyof typeof clients;
