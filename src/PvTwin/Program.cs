using PvTwin.Cli;
using PvTwin.Hosting;

return args is ["codegen", var folder]
    ? await GeneratedCode.WriteAsync(folder)
    : await Commands.RunAsync(args, Console.Out, Console.Error);
