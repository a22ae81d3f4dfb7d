using System.CommandLine;
using System.Xml.Linq;

namespace Interp.Samples.Tests;

/// <summary>A temporary folder to run samples in.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("interp-samples-").FullName;

    public string OutputFolder => Path.Combine(Root, "output");

    public string PathOf(string name) => Path.Combine(Root, name);

    public string OutputPath(string name) => Path.Combine(OutputFolder, name);

    /// <summary>Starts a sample as a program of its own, with no arguments.</summary>
    public Outcome Start(string sample) => Outcome.OfDotnet(Root, Path.Combine(AppContext.BaseDirectory, $"{sample}.dll"));

    /// <summary>Runs a sample in this process, which is far quicker.</summary>
    public Outcome Run(RootCommand sample, params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        int exitCode = sample.Parse([.. arguments, "--output-dir", OutputFolder]).Invoke(new InvocationConfiguration { Output = output, Error = error });
        return new(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Checks that the sample named a picture, and that it has curves, a white background and these texts.</summary>
    public void AssertPicture(Outcome outcome, string name, params string[] texts)
    {
        Assert.Contains(OutputPath(name), outcome.Output);
        ILookup<string, XElement> shapes = XDocument.Load(OutputPath(name)).Descendants().ToLookup(element => element.Name.LocalName);
        Assert.Contains("fill:rgb(255,255,255)", shapes["rect"].First().Attribute("style").Value);
        Assert.NotEmpty(shapes["polyline"]);
        Assert.All(texts, expected => Assert.Contains(expected, shapes["text"].Select(text => text.Value)));
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
