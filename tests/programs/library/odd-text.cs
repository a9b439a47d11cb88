// Every style of number, characters beyond ASCII, and the corners of strings, builders and enums.
using System;
using System.Globalization;
using System.Text;

[Flags] enum Access : sbyte { Read = 1, Write = 2, Modify = 2, Hidden = -128 }

class Shown : IFormattable {
    public override string ToString() { return "plain"; }
    public string ToString(string format, IFormatProvider provider) { return "formatted" + format; }
}

static class Program {
    delegate object Probe();

    static void Try(Probe probe) {
        try { Console.WriteLine(probe()); }
        catch (ArgumentException e) { Console.WriteLine("{0} of {1}", e.GetType(), e.ParamName); }
        catch (Exception e) { Console.WriteLine("{0}: {1}", e.GetType(), e.Message); }
    }

    static void Main() {
        string[] texts = { "(1,200)", "15e-1", "1.50e1", "-\u00a4 7", "7- ", "- 7", "-0.0", "1e99" };
        foreach (string text in texts) {
            Try(() => int.Parse(text, NumberStyles.Any));
            Try(() => uint.Parse(text, NumberStyles.Any));
            Try(() => double.Parse(text, NumberStyles.Currency));
        }
        Try(() => float.Parse("1", NumberStyles.HexNumber));
        Try(() => Convert.ToByte("300x", 10));
        Try(() => Convert.ToSByte("+0xff", 16));
        Try(() => Convert.ToByte(1e15));
        Try(() => Math.Clamp(0.5, 2, 1));
        Try(() => Math.Round(1.0, (MidpointRounding)7));

        foreach (char c in "\u0bf1\u2157\u216e\u0f33\uff19\u32bfx")
            Console.WriteLine("{0} {1}", char.GetNumericValue(c), char.GetUnicodeCategory(c));
        Try(() => char.IsDigit("\U0001d7d8", 0));
        Try(() => char.IsHighSurrogate("\U0001d7d8", 0));
        Try(() => "a\U00010400".ToLowerInvariant().IndexOf("\U00010400", StringComparison.OrdinalIgnoreCase));

        foreach (string format in new[] { "{0", "a}b", "{x}", "{0:}", "{0,-12:y}|" })
            Try(() => string.Format(format, (object)new Shown()));
        Console.WriteLine(new Shown());
        Console.WriteLine(string.Concat((object)new Shown(), (object)"!"));

        string word = "ab";
        Try(() => string.CompareOrdinal(word, "abc"));
        Try(() => string.Compare("a", "ab", StringComparison.Ordinal));
        Try(() => (object)word.Substring(0) == (object)word && (object)word.Remove(0) == (object)"");
        Try(() => (object)",".Split(',')[1] == (object)string.Empty);
        Try(() => word.Substring(1, 2));
        Try(() => new StringBuilder(word, 3) { Capacity = 1 });
        Try(() => new StringBuilder(word, 3).Insert(1, "-", 3).Replace('-', '+', 2, 2).EnsureCapacity(40));
        Try(() => new StringBuilder(word).Replace("", "x", 9, 9));

        Try(() => (Access)(-125));
        Try(() => Access.Write);
        Try(() => Enum.GetName(typeof(Access), 128));
        Try(() => Enum.Parse(typeof(Access), " read , HIDDEN", true));
        Try(() => NumberStyles.Integer | NumberStyles.AllowExponent);
        Try(() => new TimeSpan(-900000000001).ToString() + " " + new TimeSpan(10000000).ToString());
        Try(() => new ApplicationException(null).Message + new ApplicationException().Message);
    }
}
