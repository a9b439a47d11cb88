// Arrays must not swell the frames of a recursion through a delegate, or of one that could inline them.
using System;
delegate int Step(int n);
class P {
  static Step[] steps = { Walk, n => 0, n => 1, n => 2, n => 3 };
  static int Walk(int n) {
    if (n == 0) return 0;
    if (n % 100 != 0) return steps[n >> 30](n - 1) + 1;
    int[] counts = new int[26], seen = new int[50];
    counts[n % 26]++; seen[n % 50]++;
    return steps[n >> 30](n - 1) + counts[n % 13] + seen[n % 25];
  }
  static int Leaf(int n) {
    if (n % 100 != 0) return 1;
    int[] counts = new int[50], seen = new int[50];
    counts[n % 26]++; seen[n % 50]++;
    return counts[n % 13] + seen[n % 25];
  }
  static int Even(int n) { return n == 0 ? 0 : Odd(n - 1) + Leaf(n); }
  static int Odd(int n) { return n == 0 ? 0 : Even(n - 1) - Leaf(n + 1); }
  static void Main(string[] a) {
    Console.WriteLine(Walk(24000 + a.Length));
    Console.WriteLine(Even(24000 + a.Length));
  }
}
