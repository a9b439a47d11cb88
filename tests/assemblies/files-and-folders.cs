// Files and folders, in a temporary folder whose name is kept out of the output.
using System.Text;

string root = Directory.CreateTempSubdirectory().FullName;
Environment.CurrentDirectory = root;
void Show(object? value) => Console.WriteLine($"{value}".Replace(root, "ROOT"));
void Try(Action action) {
    try { action(); } catch (Exception e) { Show($"{e.GetType().Name}: {e.Message}"); }
}

File.WriteAllText("a.txt", "one\ntw\u00f6\n");
File.AppendAllLines("a.txt", ["three"]);
Show(string.Join("|", File.ReadLines("a.txt")));
using (var writer = new StreamWriter("wide.txt", false, Encoding.Unicode)) writer.Write("wide");
Show($"{File.ReadAllBytes("wide.txt").Length} {File.ReadAllText("wide.txt")}");

using (var stream = new FileStream("b.bin", FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None)) {
    new BinaryWriter(stream).Write(0x0102030405060708);
    stream.Seek(-4, SeekOrigin.End);
    Show(new BinaryReader(stream).ReadInt32());
    stream.SetLength(3);
    stream.Flush(true);
    Try(() => File.OpenRead("b.bin"));
}

Directory.CreateDirectory("x/y");
File.SetLastWriteTimeUtc("a.txt", new DateTime(2001, 2, 3, 4, 5, 6, DateTimeKind.Utc));
File.Copy("a.txt", "x/y/c.txt");
File.Move("b.bin", "x/b.bin");
File.CreateSymbolicLink("link", "a.txt");
var copy = new FileInfo("x/y/c.txt");
Show($"{copy.FullName} {copy.Length} {copy.LastWriteTimeUtc:s} {copy.Attributes}");
Show(new FileInfo("link").LinkTarget);
Directory.Move("x/y", "x/z");
Show(string.Join(" ", Directory.GetFiles(".", "*.txt", SearchOption.AllDirectories).Order()));
Show(string.Join(" ", new DirectoryInfo("x").EnumerateFileSystemInfos().Select(entry => entry.Name).Order()));

await File.WriteAllTextAsync("later.txt", "asynchronous");
using (var reader = File.OpenText("later.txt")) Show(await reader.ReadToEndAsync());

Try(() => File.ReadAllText("missing"));
Try(() => File.Create("missing/file"));
Try(() => File.ReadAllText("x"));
Try(() => File.Copy("a.txt", "wide.txt"));
Try(() => Directory.Delete("x"));
Try(() => Directory.GetFiles("missing"));

string temporary = Path.GetTempFileName();
Show(File.Exists(temporary));
File.Delete(temporary);
Environment.CurrentDirectory = "/";
Directory.Delete(root, true);
Show(Directory.Exists(root));
