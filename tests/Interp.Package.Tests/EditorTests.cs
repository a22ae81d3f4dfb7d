using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using StreamJsonRpc;

namespace Interp.Package.Tests;

/// <summary>Speaks the Language Server Protocol to csharp-ls, as an editor would.</summary>
[Collection(nameof(PackedPackage))]
public class EditorTests(PackedPackage package)
{
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(10);

    [Fact]
    public async Task ALanguageServerReportsTheWarningAndResolvesGeneratedCode()
    {
        string project = package.NewProject("<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>", ["Program.cs", "Faulty.cs"]);
        File.Copy(Path.Combine(Repository.Root, ".config", "dotnet-tools.json"), Path.Combine(project, "dotnet-tools.json"));
        Command.Run(project, "dotnet", "tool", "restore");
        Command.Run(project, "dotnet", "restore");

        using Process server = Process.Start(Command.Prepare(project, "dotnet", "csharp-ls"));
        try
        {
            server.BeginErrorReadLine();
            using JsonRpc rpc = new(new HeaderDelimitedMessageHandler(server.StandardInput.BaseStream, server.StandardOutput.BaseStream, new SystemTextJsonFormatter()));
            rpc.AddLocalRpcTarget(new Client(), new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true });
            rpc.StartListening();
            await Converse(rpc, project).WaitAsync(GiveUpAfter);
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync();
        }
    }

    private static async Task Converse(JsonRpc rpc, string project)
    {
        Task<JsonNode> Ask(string method, object parameters) => rpc.InvokeWithParameterObjectAsync<JsonNode>(method, parameters);
        var capabilities = new { workspace = new { configuration = true }, textDocument = new { diagnostic = new { }, hover = new { } } };
        await Ask("initialize", new { processId = Environment.ProcessId, rootUri = new Uri(project).AbsoluteUri, capabilities });
        await rpc.NotifyWithParameterObjectAsync("initialized", new { });

        var faulty = new { uri = new Uri(Path.Combine(project, "Faulty.cs")).AbsoluteUri };
        JsonNode report = await Ask("textDocument/diagnostic", new { textDocument = faulty });
        JsonNode warning = Assert.Single(report["items"].AsArray(), item => (string)item["code"] == "INTERP001");
        Assert.Equal(7, (int)warning["range"]["start"]["line"]);

        string program = Path.Combine(project, "Program.cs");
        (int line, string text) = File.ReadLines(program).Index().First(line => line.Item.Contains("Normal.Slerp(", StringComparison.Ordinal));
        var position = new { line, character = text.IndexOf("Slerp(", StringComparison.Ordinal) + 1 };
        JsonNode hover = await Ask("textDocument/hover", new { textDocument = new { uri = new Uri(program).AbsoluteUri }, position });
        Assert.Contains("Slerp(Normal a, Normal b, double t)", hover["contents"].ToJsonString(), StringComparison.Ordinal);
    }

    private sealed class Client
    {
        [JsonRpcMethod("workspace/configuration", UseSingleObjectParameterDeserialization = true)]
        public static object[] Configuration(JsonElement request) => [.. request.GetProperty("items").EnumerateArray().Select(_ => new { analyzersEnabled = true })];

        [JsonRpcMethod("client/registerCapability", UseSingleObjectParameterDeserialization = true)]
        public static object RegisterCapability(JsonElement _) => null;
    }
}
