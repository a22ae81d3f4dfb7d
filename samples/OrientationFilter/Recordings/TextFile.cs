using System.Text;
using System.Text.Unicode;

namespace OrientationFilter.Recordings;

/// <summary>A file's text, and the way to turn an edited text back into the same kind of bytes.</summary>
internal sealed class TextFile
{
    /// <summary>UTF-32 comes first because its little-endian mark starts with UTF-16's.</summary>
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8];

    private readonly byte[] mark;
    private readonly Encoding encoding;

    public TextFile(byte[] bytes)
    {
        Encoding? marked = Array.Find(Marked, candidate => bytes.AsSpan().StartsWith(candidate.Preamble));
        mark = marked?.GetPreamble() ?? [];
        encoding = marked ?? GuessEncoding(bytes);
        Text = encoding.GetString(bytes.AsSpan(mark.Length));
        if (Text.Contains('\0') || !Encode(Text).SequenceEqual(bytes))
        {
            throw new InvalidDataException($"The file is not text, or its {encoding.WebName} encoding is damaged. Save it as CSV.");
        }
    }

    public string Text { get; }

    public byte[] Encode(string text) => [.. mark, .. encoding.GetBytes(text)];

    /// <summary>Only UTF-16 has zero bytes. Latin-1 stands in for every code page: it reads digits rightly and gives each byte back.</summary>
    private static Encoding GuessEncoding(byte[] bytes) => bytes switch
    {
        [not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
    };
}
