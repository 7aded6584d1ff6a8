const API = 'https://shop.test'
const getJson = (path: string) => fetch(API + path).then((response) => response.json())

export async function loadNamesAsTheyCome(ids: string[]): Promise<string[]> {
  const names: string[] = []
  await Promise.all(ids.map(async (id) => names.push((await getJson(`/products/${id}`)).name)))
  return names
}

export const loadNames = (ids: string[]) => Promise.all(ids.map(async (id) => (await getJson(`/products/${id}`)).name))

export class SearchBox {
  shown = ''
  async type(query: string): Promise<void> {
    this.shown = (await getJson(`/products/${query}`)).name
  }
}
