const [WIDTH, LABELS, ROW, TOP] = [720, 250, 26, 58];

/** A bar chart as SVG. `bars` are `{ label, value, isOurs }`, drawn on one linear scale. */
export function drawChart(title, subtitle, bars) {
  const scale = (WIDTH - LABELS - 70) / Math.max(...bars.map(({ value }) => value));
  const height = TOP + bars.length * ROW + 14;
  const rows = bars.map(({ label, value, isOurs }, index) => {
    const [y, width] = [TOP + index * ROW, value * scale];
    return [
      `<text x="${LABELS - 10}" y="${y + 14}" text-anchor="end"${isOurs ? ' font-weight="bold"' : ''}>${label}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${width.toFixed(1)}" height="18" rx="2" fill="${isOurs ? '#0b6bcb' : '#9aa4af'}"/>`,
      `<text x="${(LABELS + width + 6).toFixed(1)}" y="${y + 14}">${value.toFixed(1)} ns</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="16" y="24" font-size="15" font-weight="bold">${title}</text>`,
    `<text x="16" y="43" fill="#59636e">${subtitle}</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
