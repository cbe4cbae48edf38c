/** At the site's root. It holds the address of the Pyodide distribution that packages come from. */
export const SETTING_FILE = "python-packages.txt";
