// Measures the build that Unity gets, under Mono. With arguments, it runs the rows whose names contain one of them.
//
//     dotnet run -c Release --project benchmarks/Interp.Benchmarks.Mono
//     dotnet run -c Release --project benchmarks/Interp.Benchmarks.Mono -- snapshot
using Interp.Benchmarks.Mono;

Row[] all = [.. VectorRows.All(), .. RotationRows.All(), .. SnapshotRows.All()];
Row[] rows = Array.FindAll(all, row => args.Length == 0 || args.Any(word => row.Name.Contains(word, StringComparison.OrdinalIgnoreCase)));
if (rows.Length == 0)
{
    Console.Error.WriteLine($"No row matches. The rows are: {string.Join(", ", all.Select(row => row.Name))}.");
    return 1;
}

Console.WriteLine(Host.Describe());
Console.WriteLine();
Console.WriteLine($"| {"Row",-19} | {"Interp ns",9} | {"Peer ns",9} | {"Ratio",7} |");
Console.WriteLine("|---|---|---|---|");
foreach (Row row in rows)
{
    row.Check();
    (double interp, double peer) = Timing.Medians(row);
    Console.WriteLine($"| {row.Name,-19} | {interp,9:F2} | {peer,9:F2} | {peer / interp,6:F2}x |");
}

return 0;
