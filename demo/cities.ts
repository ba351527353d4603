const CITIES: Record<string, Record<string, string[]>> = {
  us: {
    Maine: ['Augusta', 'Bangor', 'Portland'],
    Oregon: ['Bend', 'Eugene', 'Portland', 'Salem'],
  },
  ca: {
    Ontario: ['London', 'Ottawa', 'Toronto'],
    Quebec: ['Gatineau', 'Laval', 'Montreal'],
  },
}

/** Answers as a server written for Select2 does. */
export function citiesFor(query: URLSearchParams): object {
  const term = query.get('term')?.toLowerCase() ?? ''
  const regions = Object.entries(CITIES[query.get('nation') ?? ''] ?? {})
  const results = regions.map(([region, cities]) => ({
    text: region,
    children: cities
      .filter((city) => city.toLowerCase().includes(term))
      .map((city) => ({ id: `${region}/${city}`, text: city })),
  }))
  return { results, pagination: { more: false } }
}
