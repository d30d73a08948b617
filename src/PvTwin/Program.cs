using PvTwin.Cli;
using PvTwin.Hosting;

// Only the Release build runs this command, so the help does not list it.
if (args is ["codegen", var folder])
{
    return await GeneratedCode.WriteAsync(folder);
}

return await Commands.RunAsync(args, Console.Out, Console.Error);
