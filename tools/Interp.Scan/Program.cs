return await new Interp.Scan.ScanCommand().Parse(args).InvokeAsync();
