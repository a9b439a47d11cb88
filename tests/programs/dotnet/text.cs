// Strings, characters and StringBuilder. The expected output is .NET 10's.
using System;
using System.Text;

static class Texts
{
    delegate object Step();
    static void Show(Step step)
    {
        try { Console.WriteLine("[" + step() + "]"); } catch (Exception e) { Console.WriteLine(e.GetType().Name); }
    }
    static string All(string[] parts) { return parts.Length + ":" + String.Join("|", parts); }

    static void Strings(string s, char c)
    {
        Show(() => s + c + s.Length + c);
        Show(() => s.Substring(4) + s.Substring(1, 2) + s.Insert(1, "+") + s.Remove(3) + s.Remove(1, 2));
        Show(() => s.Substring(99));
        Show(() => s[-1]);
        Show(() => s.IndexOf('o') + " " + s.IndexOf("o", 5) + " " + s.IndexOf("WORLD", StringComparison.OrdinalIgnoreCase) + " " + s.IndexOf("") + " " + s.IndexOfAny(new[] { 'w', ',' }));
        Show(() => s.LastIndexOf('o') + " " + s.LastIndexOf("l", 5) + " " + s.LastIndexOf("") + " " + s.LastIndexOfAny(new[] { 'H', 'z' }) + " " + "".LastIndexOf('a'));
        Show(() => s.StartsWith("He") + " " + s.EndsWith('d') + " " + s.Contains("lo,") + " " + s.EndsWith("LD", StringComparison.OrdinalIgnoreCase) + " " + "".StartsWith('a'));
        Show(() => s.Replace("l", "[]") + s.Replace('o', '0') + s.Replace("Hello", null) + s.ToUpper() + "ÀΣß".ToLowerInvariant() + "éÿıß".ToUpperInvariant());
        Show(() => s.Replace("", "x"));
        Show(() => " \t a b\u00a0\n".Trim() + "xxaxx".TrimStart('x') + "xyayx".TrimEnd(new[] { 'x', 'y' }) + "a".PadLeft(3) + "b".PadRight(3, '.'));
        Show(() => All(",a,,b c,".Split(',')) + All(" a  b ".Split((char[])null)) + All("".Split(',')) + All("a--b-".Split("--")));
        Show(() => All(",a,,b, c,".Split(new[] { ',' }, StringSplitOptions.RemoveEmptyEntries)) + All(",a,,b, c,".Split(new[] { ',' }, 2, StringSplitOptions.RemoveEmptyEntries)) + All("a,b,c".Split(new[] { ',' }, 2)));
        Show(() => All(" a , , b ".Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)) + All("a<>b;c".Split(new[] { "<>", ";" }, StringSplitOptions.None)));
        Show(() => new string('=', 3) + new string(s.ToCharArray(1, 3)) + new string(s.ToCharArray(), 7, 2) + String.Empty + String.Join("-", new object[] { 1, null, 2.5 }) + String.Concat(1, true, 'c'));
        Show(() => String.IsNullOrWhiteSpace(" ") + " " + String.IsNullOrEmpty(null) + " " + s.Equals((object)"Hello, world") + " " + String.Equals("a", "A", StringComparison.OrdinalIgnoreCase) + " " + ReferenceEquals(s, "Hello, world"));
        Show(() => String.Format("{0,5}|{0,-5}|{1:F1}|{{{2}}}|{1,8:0.00}", 42, 1.25, null));
        foreach (string format in new[] { "{1}", "{", "}", "{0", "{a}", "{0 }", "{0,}", "{0:}" }) Show(() => String.Format(format, 1));
        foreach (char letter in (System.Collections.IEnumerable)"ab") Console.Write(letter);
        Console.WriteLine("\ud83d\ude00 {0}", Char.ConvertToUtf32(Char.ConvertFromUtf32(0x1f600), 0));

        string[] words = { null, "", " ", "_", "-", "1", "10", "2", "a", "A", "ab", "aB", "Ab", "b", "B", "e", "é", "f", "Z" };
        foreach (string a in words)
        {
            foreach (string b in words) Console.Write("<=>"[Math.Sign(String.Compare(a, b)) + 1]);
            Console.Write(' ');
            foreach (string b in words) Console.Write("<=>"[Math.Sign(String.Compare(a, b, true)) + 1]);
            Console.WriteLine(" " + Math.Sign(String.CompareOrdinal(a, "aa")));
        }
    }

    static void Characters()
    {
        foreach (char c in "aZ7 \t_+$\u00e9\u00a0\u0660\u03a3\u4e2d\u2028\u00bd\u0085")
        {
            bool[] tests = { Char.IsLetter(c), Char.IsDigit(c), Char.IsNumber(c), Char.IsUpper(c), Char.IsLower(c), Char.IsWhiteSpace(c), Char.IsPunctuation(c), Char.IsSymbol(c), Char.IsControl(c), Char.IsSeparator(c), Char.IsLetterOrDigit(c) };
            foreach (bool test in tests) Console.Write(test ? 1 : 0);
            Console.WriteLine(" {0} {1} {2}", (int)Char.ToUpper(c), (int)Char.ToLowerInvariant(c), (int)Char.GetUnicodeCategory(c));
        }
    }

    static void Builders()
    {
        StringBuilder b = new StringBuilder("x");
        Show(() => b.Append(1).Append(2.5).Append('c', 2).Append(true).Append((object)null).Append("hello", 1, 3).Append(new[] { 'y' }).Append(7UL).AppendLine("!"));
        Show(() => b.Insert(1, "__").Insert(0, 9).Insert(0, "ab", 2).Remove(2, 1).Replace("cc", "C").Replace('_', '.').AppendFormat("{0:X}{1,3}", 255, "z"));
        Show(() => { b[0] = 'Q'; b.Length = 4; return b.ToString(1, 2) + b[0] + b.Length; });
        Show(() => b[4]);
        Show(() => b.Remove(3, 2));
        Show(() => { b.Clear(); for (int i = 0; i < 100; i++) b.Append((char)('a' + i % 26)); return b; });
    }

    static void Main() { Strings("Hello, world", '!'); Characters(); Builders(); }
}
