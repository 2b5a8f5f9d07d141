// A fake shop client from a JSON file. Argument: the file, by default ./service.json.
import { fromFile } from 'wrapless/data/node';

function loadClasses(file: string | URL) {
  try {
    return fromFile(file);
  } catch (error) {
    console.error((error as Error).message);
    process.exit(1);
  }
}

const { Shop } = loadClasses(process.argv[2] ?? new URL('./service.json', import.meta.url));

const shop = Shop.connect('https://shop.example');
console.log(`version ${Shop.version}`);

for (const id of [1, 2]) {
  try {
    const { name, price } = await shop.product({ id });
    console.log(`${name} costs ${price}: ${shop.basket().add(id)}`);
  } catch (error) {
    const { message, status } = error as Error & { status?: number };
    console.log(`product ${id}: ${message} (${status})`);
  }
}
