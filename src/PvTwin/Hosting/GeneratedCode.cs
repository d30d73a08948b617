using JasperFx;
using JasperFx.CodeGeneration;
using PvTwin.Core;
using Wolverine;

namespace PvTwin.Hosting;

/// <summary>
/// The code that Wolverine writes around each handler. A Debug build compiles it when it is first needed. A Release
/// build holds it already (see <c>GeneratedCode.targets</c>), which saves seconds at the start and half the memory.
/// </summary>
internal static class GeneratedCode
{
    private const string GeneratedNamespace = "Internal.Generated";

    public static void Configure(WolverineOptions wolverine)
    {
        var isBuiltIn = typeof(GeneratedCode).Assembly.ExportedTypes.Any(IsGenerated);
        if (isBuiltIn)
        {
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
        }
        else
        {
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Dynamic;
            CompileAtRunTime(wolverine);
        }
    }

    /// <summary>Writes the code into a folder, for the Release build to compile. No database is touched.</summary>
    public static Task<int> WriteAsync(string folder)
    {
        var builder = Service.CreateBuilder(new ServiceSettings { ConnectionString = "Host=/nowhere" });
        builder.Services.CritterStackDefaults(defaults => defaults.GeneratedCodeOutputPath = folder);

        var app = builder.Build();
        Service.MapRoutes(app);
        return app.RunJasperFxCommands(["codegen", "write"]);
    }

    private static bool IsGenerated(Type type) =>
        type.Namespace is { } name && name.StartsWith(GeneratedNamespace, StringComparison.Ordinal);

    /// <summary>A method of its own, so that the compiler's assemblies are not loaded without need.</summary>
    private static void CompileAtRunTime(WolverineOptions wolverine) => wolverine.UseRuntimeCompilation();
}
