using System;
class P {
  static int Walk(int n) {
    if (n == 0) return 0;
    if (n % 100 != 0) return Walk(n - 1) + 1;
    int[] counts = new int[26], seen = new int[50];
    counts[n % 26]++; seen[n % 50]++;
    return Walk(n - 1) + counts[n % 13] + seen[n % 25];
  }
  static void Main(string[] a) { Console.WriteLine(Walk(30000 + a.Length)); }
}
