namespace Samples;

/// <summary>Where a sample puts its files.</summary>
internal sealed class OutputFolder(DirectoryInfo folder, TextWriter console)
{
    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Writes under another name and then renames, so that a failure leaves no partial file and a link is never followed.</summary>
    public void Write(string name, byte[] content)
    {
        folder.Create();
        string draft = PathOf(Path.GetRandomFileName());
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, PathOf(name), overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }

        console.WriteLine($"Wrote {PathOf(name)}");
    }
}
